@param dev.genkan.page.Page page
@param dev.genkan.page.MenuItem item
<a class="item" href="${page.link(item.path())}" aria-current="${page.path().equals(item.path()) || (!item.path().equals("/admin") && page.path().startsWith(item.path() + "/")) ? "page" : null}">
  ${page.icon(item.icon())}<span>${page.text(item.textKey())}</span>
</a>
