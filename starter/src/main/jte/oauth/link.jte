@import gg.jte.Content
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param String name
@param Form<?> form
@param Content confirm
<h1>${page.text("oauth.link", name)}</h1>
<p class="lead">${page.text("oauth.link.confirm", name)}</p>
<form method="post" action="${page.link(page.path())}">
  ${page.csrf()}
  ${page.errors(form)}
  ${confirm}
  <button class="button primary wide">${page.text("oauth.continue", name)}</button>
</form>
<p class="aside"><a href="${page.link("/profile#providers")}">${page.text("action.cancel")}</a></p>
