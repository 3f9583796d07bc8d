@import dev.genkan.validation.Form
@import dev.genkan.hub.collection.Owner
@import dev.genkan.page.Page
@import dev.genkan.hub.tag.Tag
@param Page page
@param Form<?> form
@param Owner owner
@param Tag tag = null
!{String path = tag == null ? "/tags" : "/tags/" + tag.id();}
<form hx-post="${page.link(path)}" hx-target="#dialog" hx-sync="this:drop">
    <h2 id="dialog-title">${page.text(tag == null ? "tag.add" : "tag.edit")}</h2>
    ${page.errors(form)}
    ${page.field(form, "name").autocomplete("off").autofocus()}
    ${page.field(form, "description").autocomplete("off")}
    <div class="pair">
        @template.editor.picture(page = page, form = form, name = "logo", stored = tag == null ? "" : tag.logo())
        @template.editor.color(page = page, form = form, name = "color", stored = tag == null ? "" : tag.color())
    </div>
    @if(owner.isSite())
        ${page.field(form, "published").type("checkbox").hint("tag.published.hint")}
    @endif
    @template.editor.actions(page = page)
    @if(tag != null)
        <div class="row apart">
            <button type="button" class="button small danger" hx-post="${page.link(path + "/delete")}">${page.text("tag.delete")}</button>
            @if(tag.count() > 0)
                <button type="button" class="button small danger" hx-post="${page.link(path + "/delete?withCards=true")}">${page.text("tag.deleteWithCards", tag.count())}</button>
            @endif
        </div>
    @endif
</form>
