@import gg.jte.Content
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
@param Content confirm
<details class="panel fold" id="supabase" open="${form.refusal() != null}">
    <summary>${page.text("supabase.connect")}</summary>
    <form method="post" action="${page.link("/profile/supabase")}">
        ${page.csrf()}
        <p class="muted">${page.text("supabase.connect.lead")}</p>
        @if(page.user().orElseThrow().isAdmin())
            <p class="banner warning">${page.text("supabase.connect.admin")}</p>
        @endif
        ${page.errors(form)}
        <div class="pair">
            ${page.field(form, "email").id("supabase-email").type("email").label("supabase.email").autocomplete("off")}
            ${page.field(form, "password").id("supabase-password").type("password").label("supabase.password").autocomplete("off")}
        </div>
        ${confirm}
        <div><button class="button">${page.icon("link")}${page.text("supabase.connect.submit")}</button></div>
    </form>
</details>
