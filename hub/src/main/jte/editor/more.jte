@import dev.genkan.hub.card.Alternate
@import dev.genkan.hub.card.Card
@import dev.genkan.hub.home.Editing
@import dev.genkan.page.Page
@import dev.genkan.hub.card.Todo
@param Page page
@param Editing editing
<details class="section" open="${editing.hasMore()}">
    <summary>${page.text("card.more")}</summary>
    <div class="stack">
        ${page.field(editing.form(), "content").type("textarea")}
        <div class="field entries" role="group" aria-labelledby="todos-label">
            <span class="caption" id="todos-label">${page.text("field.todos")}</span>
            <input type="hidden" name="todos" value="">
            @for(String entry : editing.entries("todos"))
                @template.editor.todo(page = page, todo = Todo.parse(entry))
            @endfor
            <template>@template.editor.todo(page = page, todo = Todo.parse(""))</template>
            <button type="button" class="button small" data-add>${page.icon("plus")}${page.text("todos.add")}</button>
            @template.editor.errors(page = page, messages = editing.errors("todos"))
        </div>
        <div class="field entries" role="group" aria-labelledby="alternates-label">
            <span class="caption" id="alternates-label">${page.text("field.alternates")}</span>
            <input type="hidden" name="alternates" value="">
            @for(String entry : editing.entries("alternates"))
                @template.editor.alternate(page = page, alternate = Alternate.parse(entry))
            @endfor
            <template>@template.editor.alternate(page = page, alternate = Alternate.parse(""))</template>
            <button type="button" class="button small" data-add>${page.icon("plus")}${page.text("alternates.add")}</button>
            @template.editor.errors(page = page, messages = editing.errors("alternates"))
        </div>
        <div class="field" id="related">
            <label for="related-search">${page.text("field.related")}</label>
            <input type="hidden" name="related" value="">
            <div class="row">
                @for(Card other : editing.related())
                    @template.editor.chip(page = page, field = "related", value = String.valueOf(other.id()), label = other.name())
                @endfor
                <template>@template.editor.chip(page = page, field = "related", value = "", label = "")</template>
            </div>
            @template.editor.picker(page = page, id = "related-search", prompt = page.text("related.search"))
            @template.editor.errors(page = page, messages = editing.errors("related"))
        </div>
        ${page.field(editing.form(), "skipCheck").type("checkbox")}
    </div>
</details>
