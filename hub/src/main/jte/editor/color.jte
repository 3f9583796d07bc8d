@import dev.genkan.hub.collection.Colors
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
@param String name
@param String stored
!{boolean changed = !form.values(name).isEmpty(); String value = changed ? form.value(name) : stored;}
<div class="field" data-color>
    <label for="${name}">${page.text("field." + name)}</label>
    <div class="row">
        <input type="hidden" name="${name}" value="${value}" disabled="${!changed}">
        <input type="color" id="${name}" value="${Colors.isHex(value) ? value : "#2f5fa8"}">
        <button type="button" class="button small" data-clear hidden="${!Colors.isHex(value)}">${page.text("action.remove")}</button>
        <small>${page.text("color.automatic")}</small>
    </div>
    @template.editor.errors(page = page, messages = form.errors(name))
</div>
