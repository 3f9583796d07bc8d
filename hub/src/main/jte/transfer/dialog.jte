@import dev.genkan.body.Sizes
@param dev.genkan.page.Page page
@param Long limit
@param Long archiveLimit
<dialog id="import" aria-labelledby="import-title" data-target="${page.link("/import")}" data-limit="${limit}" data-too-large="${page.text(Sizes.tooLarge(limit).detail())}"
        data-archive-limit="${archiveLimit}" data-archive-too-large="${page.text(Sizes.tooLarge(archiveLimit).detail())}"
        data-sending="${page.text("import.sending")}" data-reading="${page.text("import.reading")}">
  <div class="stack">
    <div class="row spread">
      <h2 id="import-title">${page.text("import.title")}</h2>
      <button class="round" data-close aria-label="${page.text("action.close")}">${page.icon("close")}</button>
    </div>
    <p class="banner error" role="alert" hidden></p>
    <div class="stack" data-stage="choose">
      <label class="dropzone">
        ${page.icon("upload")}
        <strong>${page.text("import.drop")}</strong>
        <small>${page.text("import.formats", Sizes.describe(limit))}</small>
        <input type="file" class="unseen" autofocus>
      </label>
      <p class="hint">${page.text("import.how")}</p>
    </div>
    <label data-stage="work" hidden><span></span><progress max="100" value="0"></progress></label>
    <div class="stack" data-stage="report" hidden></div>
  </div>
</dialog>
