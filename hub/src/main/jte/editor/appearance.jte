@import dev.genkan.hub.appearance.Appearance
@import dev.genkan.page.Field
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
@param String theme
@param Appearance look
<form hx-post="${page.link("/appearance/" + theme)}" hx-target="#dialog" hx-sync="this:drop">
    <div class="row spread">
        <h2 id="dialog-title">${page.text("appearance")}</h2>
        <div class="switch">
            @for(String each : Appearance.THEMES)
                <button type="button" hx-get="${page.link("/appearance/" + each)}" aria-pressed="${String.valueOf(each.equals(theme))}">${page.text("appearance." + each)}</button>
            @endfor
        </div>
    </div>
    <p class="hint">${page.text("appearance.hint")}</p>
    ${page.errors(form)}
    <div class="pair">
        @template.editor.picture(page = page, form = form, name = "wallpaper", stored = look.wallpaper(), kind = "wallpaper")
        @template.editor.picture(page = page, form = form, name = "phoneWallpaper", stored = look.phoneWallpaper(), kind = "wallpaper")
        ${page.field(form, "frosted").type("range")}
        ${page.field(form, "phoneFrosted").type("range")}
        ${page.field(form, "overlay").type("range")}
        @template.editor.color(page = page, form = form, name = "textColor", stored = look.textColor())
        ${page.field(form, "font").type("select").options(Field.Option.named(page, "font.", "sans", "grotesk", "serif", "mono"))}
        ${page.field(form, "fontSize").type("number")}
    </div>
    @template.editor.actions(page = page)
</form>
