@import dev.genkan.page.Page
@param Page page
@param String markdown
<div class="markdown">$unsafe{dev.genkan.hub.note.Markdown.html(page, markdown)}</div>
