@param dev.genkan.page.Page page
@param dev.genkan.hub.portability.ImportReport report
<dl class="figures" aria-live="polite">
  <div><dt>${page.text("import.added")}</dt><dd>${page.text("number", report.added())}</dd></div>
  <div><dt>${page.text("import.duplicates")}</dt><dd>${page.text("number", report.duplicates())}</dd></div>
  <div><dt>${page.text("import.skipped")}</dt><dd>${page.text("number", report.skippedCount())}</dd></div>
</dl>
@template.transfer.notes(title = page.text("import.skipped.why"), notes = report.skipped())
@template.transfer.notes(title = page.text("import.warnings"), notes = report.warnings())
<button class="button primary wide" data-close>${page.text("import.done")}</button>
