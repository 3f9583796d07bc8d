@import dev.genkan.validation.Form
@import dev.genkan.hub.portability.report.ImportReport
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
@param ImportReport report = null
<h1>${page.text("directory.import")}</h1>
@if(report != null)
  <dl class="figures" id="report">
    <div><dt>${page.text("import.added")}</dt><dd>${page.text("number", report.added())}</dd></div>
    <div><dt>${page.text("import.duplicates")}</dt><dd>${page.text("number", report.duplicates())}</dd></div>
    <div><dt>${page.text("import.skipped")}</dt><dd>${page.text("number", report.skippedCount())}</dd></div>
  </dl>
  <div><a class="button" href="${page.link("/directory")}">${page.text("directory.open")}</a></div>
  @template.directory.console.notes(page = page, title = "import.skipped.why", notes = report.skipped())
  @template.directory.console.notes(page = page, title = "import.warnings", notes = report.warnings())
@endif
<form class="panel" method="post" enctype="multipart/form-data" action="${page.link("/admin/items/import")}" data-slow>
  ${page.csrf()}
  <p class="muted">${page.text("directory.import.lead")}</p>
  <code dir="ltr">name, url, description, categories, license, source_url, tags</code>
  @if(form.refusal() != null)
    <p class="banner error" role="alert">${page.text(form.refusal().detail())}</p>
  @endif
  <input type="file" name="file" required aria-label="${page.text("directory.import.file")}">
  <progress hidden></progress>
  <div><button class="button primary">${page.icon("upload")}${page.text("import")}</button></div>
</form>
