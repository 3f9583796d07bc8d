@import dev.genkan.page.Page
@param Page page
@param String path
@param String label
@param String style = "small"
<form class="row" method="post" action="${page.link(path)}">
  ${page.csrf()}
  <button class="button ${style}">${label}</button>
</form>
