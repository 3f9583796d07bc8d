@import dev.genkan.page.Page
@param Page page
@param String path
@param String title
<details class="panel fold">
  <summary class="refused">${page.text(title)}</summary>
  <div class="stack">
    <p class="muted">${page.text("directory.delete.lead")}</p>
    @template.directory.post(page = page, path = path + "/delete", label = "action.delete", style = "danger")
  </div>
</details>
