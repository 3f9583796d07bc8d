@import gg.jte.Content
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param String key
@param String lead
@param Form<?> form
@param Content confirm
<h1>${page.text(key)}</h1>
<p class="lead">${lead}</p>
<form method="post" action="${page.link(page.path())}">
  ${page.csrf()}
  ${page.errors(form)}
  ${confirm}
  <button class="button primary wide">${page.text(key + ".submit")}</button>
</form>
@template.factor.cancel(page = page)
