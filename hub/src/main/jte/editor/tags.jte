@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@import dev.genkan.hub.tag.Tag
@param Page page
@param Form<?> form
@param boolean focus = false
<div class="field">
    <label for="tag-input">${page.text("field.tags")}</label>
    <div class="input tag-input">
        @for(String name : Tag.tidyAll(form.values("tags")))
            @template.editor.chip(page = page, field = "tags", value = name, label = name)
        @endfor
        <input id="tag-input" name="tags" list="tag-suggestions" dir="auto" autocomplete="off" autofocus="${focus}" placeholder="${page.text("tag.placeholder")}"
               hx-get="${page.link("/tags/suggestions")}" hx-trigger="focus once, input delay:120ms" hx-target="#tag-suggestions" hx-sync="this:replace">
        <template>@template.editor.chip(page = page, field = "tags", value = "", label = "")</template>
    </div>
    <datalist id="tag-suggestions"></datalist>
    @template.editor.errors(page = page, messages = form.errors("tags"))
</div>
