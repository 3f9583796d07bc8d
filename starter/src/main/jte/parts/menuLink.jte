@param dev.genkan.page.Page page
@param dev.genkan.page.MenuItem item
<a class="item" href="${page.link(item.path())}" aria-current="${page.path().equals(item.path()) ? "page" : null}">
  ${page.icon(item.icon())}<span>${page.text(item.textKey())}</span>
</a>
