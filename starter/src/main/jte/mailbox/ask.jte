@import dev.genkan.validation.Form
@import dev.genkan.site.LocalPaths
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
@param String texts
<h1>${page.text(texts + ".title")}</h1>
<p class="lead">${page.text(texts + ".lead")}</p>
<form method="post" action="${page.link(page.path())}">
  ${page.errors(form)}
  <input type="hidden" name="callbackUrl" value="${page.callbackUrl()}">
  ${page.field(form, "email").type("email").autocomplete("email").autofocus()}
  <button class="button primary wide">${page.text("mailbox.ask.submit")}</button>
</form>
<p class="aside"><a href="${page.link(LocalPaths.withParameter("/login", "callbackUrl", page.callbackUrl()))}">${page.text("mailbox.back")}</a></p>
