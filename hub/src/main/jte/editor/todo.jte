@import dev.genkan.page.Page
@import dev.genkan.hub.card.Todo
@param Page page
@param Todo todo
<div class="entry" data-entry="todos">
    <input data-part value="${todo.text()}" dir="auto" aria-label="${page.text("todos.text")}">
    <input data-part type="checkbox" checked="${(boolean) todo.done()}" aria-label="${page.text("todos.done")}">
    <input data-part type="hidden" value="${todo.note()}">
    <button type="button" class="round" data-remove aria-label="${page.text("action.remove")}">${page.icon("close")}</button>
</div>
