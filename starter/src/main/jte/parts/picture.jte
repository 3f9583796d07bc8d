@import dev.genkan.page.Page
@param Page page
@param String path
@param String label
@param Boolean removable
<form class="row" method="post" enctype="multipart/form-data" action="${page.link(path)}">
  ${page.csrf()}
  <label class="button small">${page.icon("image")}${label}<input class="unseen" type="file" name="file" accept="image/*" data-submit></label>
  <noscript><button class="button small">${page.text("action.save")}</button></noscript>
  @if(removable)
    <button class="button small danger" formaction="${page.link(path + "/delete")}">${page.text("action.remove")}</button>
  @endif
</form>
