@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
!{String action = form.value("action").matches("move|untag") ? form.value("action") : "tag";}
<form hx-post="${page.link("/cards/bulk")}" hx-target="#dialog" hx-sync="this:drop" data-selection>
    <h2 id="dialog-title">${page.text("bulk." + action + ".title")}</h2>
    ${page.errors(form)}
    @template.editor.errors(page = page, messages = form.errors("ids"))
    @if(action.equals("move"))
        <p class="muted">${page.text(form.value("from").isEmpty() ? "bulk.move.all" : "bulk.move.from")}</p>
    @endif
    <input type="hidden" name="action" value="${action}">
    <input type="hidden" name="from" value="${form.value("from")}">
    @template.editor.tags(page = page, form = form, focus = true)
    @template.editor.actions(page = page)
</form>
