@import dev.genkan.validation.Form
@import java.util.List
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
<div class="field note-editor" id="note-editor" data-preview="${page.link("/cards/preview")}">
    <div class="row tools">
        @for(String command : List.of("todo", "code", "link", "table", "upload"))
            <button type="button" class="round" data-command="${command}" title="${page.text("note." + command)}" aria-label="${page.text("note." + command)}">${page.icon("hub/icons.svg#" + command)}</button>
        @endfor
        <span class="grow"></span>
        <button type="button" class="button small" data-toggle-preview aria-pressed="false">${page.text("note.preview")}</button>
    </div>
    <div id="note-link" hidden>@template.editor.picker(page = page, id = "link-search", prompt = page.text("note.link.search"))</div>
    <div class="sheet">
        <textarea id="markdown" name="content" rows="12" dir="auto" autofocus aria-label="${page.text("type.note")}" aria-controls="slash" placeholder="${page.text("note.placeholder")}">${"\n" + form.value("content")}</textarea>
        <div class="popup" id="slash" role="listbox" aria-label="${page.text("note.menu")}" hidden>
            @for(String command : List.of("todo", "code", "link", "table", "upload"))
                <div class="item" role="option" id="slash-${command}" data-command="${command}">${page.icon("hub/icons.svg#" + command)}${page.text("note." + command)}</div>
            @endfor
        </div>
    </div>
    <div class="preview" hidden></div>
    <input type="file" multiple hidden>
    <progress hidden aria-label="${page.text("import.sending")}"></progress>
    <div class="row" id="attachments"></div>
    <template><span class="badge chip">${page.icon("file")}<bdi></bdi><button type="button" aria-label="${page.text("action.remove")}">${page.icon("close")}</button></span></template>
    @template.editor.errors(page = page, messages = form.errors("content"))
</div>
