@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@import dev.genkan.hub.collection.References
@param Page page
@param Form<?> form
@param String name
@param String stored
@param String kind = "icon"
@param boolean fetchable = false
<%-- The field is sent only once it has been changed: an import may have stored what a request may not. --%>
!{boolean changed = !form.values(name).isEmpty(); String value = changed ? form.value(name) : stored;}
<div class="field" data-picture="${kind}" role="group" aria-labelledby="${name}-label">
    <span class="caption" id="${name}-label">${page.text("field." + name)}</span>
    <div class="row">
        <input type="hidden" name="${name}" value="${value}" disabled="${!changed}">
        <img class="thumb" alt="" src="${References.isFile(value) ? page.url(value) : null}" hidden="${!References.isFile(value)}">
        <label class="button small">${page.text("picture.upload")}<input class="unseen" type="file" accept="image/*"></label>
        @if(fetchable)
            <button type="button" class="button small" data-fetch>${page.text("picture.fetch")}</button>
        @endif
        <button type="button" class="button small" data-clear hidden="${value.isEmpty()}">${page.text("action.remove")}</button>
    </div>
    @template.editor.errors(page = page, messages = form.errors(name))
</div>
