@import dev.genkan.hub.portability.report.ImportOptions
@import dev.genkan.hub.portability.report.ImportReport
@import java.util.List
@import dev.genkan.page.Page
@param Page page
@param ImportReport report
@param ImportOptions options
@if(options.dryRun())
    <p class="muted">${page.text("import.preview")}</p>
    <fieldset>
        <legend class="unseen">${page.text("import.mode")}</legend>
        @for(String mode : List.of("incremental", "overwrite", "clean"))
            <label class="choice boxed">
                <input type="radio" name="mode" value="${mode}" checked="${mode.equals(options.mode())}">
                <span>${page.text("import.mode." + mode)}<small>${page.text("import.mode." + mode + ".hint")}</small></span>
            </label>
        @endfor
    </fieldset>
@endif
<dl class="figures" aria-live="polite">
    <div><dt>${page.text("import.added")}</dt><dd>${page.text("number", report.added())}</dd></div>
    @if(options.overwrites())
        <div><dt>${page.text("import.updated")}</dt><dd>${page.text("number", report.updated())}</dd></div>
    @elseif(options.cleans())
        <div><dt>${page.text("import.removed")}</dt><dd class="refused">${page.text("number", report.removed())}</dd></div>
    @endif
    <div><dt>${page.text("import.duplicates")}</dt><dd>${page.text("number", report.duplicates())}</dd></div>
    <div><dt>${page.text("import.skipped")}</dt><dd>${page.text("number", report.skippedCount())}</dd></div>
</dl>
@template.transfer.notes(title = page.text("import.skipped.why"), notes = report.skipped())
@template.transfer.notes(title = page.text("import.warnings"), notes = report.warnings())
@if(options.dryRun())
    <div class="row end actions">
        <button class="button" data-close>${page.text("action.cancel")}</button>
        <button class="button primary" data-confirm>${page.text("import.confirm")}</button>
    </div>
@else
    <p class="hint">${page.text("import.undoable")}</p>
    <button class="button primary wide" data-close>${page.text("import.done")}</button>
@endif
