@param dev.genkan.page.Page page
@param String name
<span class="badge chip">
  <bdi>${name}</bdi>
  <input type="hidden" name="tags" value="${name}">
  <button type="button" aria-label="${page.text("tag.remove")}">${page.icon("close")}</button>
</span>
