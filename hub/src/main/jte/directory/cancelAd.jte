@import dev.genkan.page.Page
@param Page page
@param String path
<details class="second-thought">
  <summary>${page.text("directory.ad.cancel")}</summary>
  <p class="muted">${page.text("directory.ad.cancel.lead")}</p>
  @template.directory.post(page = page, path = path, label = "directory.ad.cancel.submit", style = "small danger")
</details>
