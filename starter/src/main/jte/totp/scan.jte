@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
@param String token
@param String secret
@param String qrCode
<h1>${page.text("totp.scan")}</h1>
<p class="lead">${page.text("totp.scan.lead")}</p>
<img class="qr-code" src="${qrCode}" alt="${page.text("totp.scan.picture")}">
<div class="typed-key">
  <small>${page.text("totp.scan.key")}</small>
  <code dir="ltr">${secret.replaceAll("(.{4})(?!$)", "$1 ")}</code>
  <button type="button" class="button small" data-copy="${secret}" data-copied="${page.text("action.copied")}">${page.icon("copy")}${page.text("action.copy")}</button>
</div>
<form method="post" action="${page.link("/profile/totp")}">
  ${page.csrf()}
  ${page.errors(form)}
  <input type="hidden" name="token" value="${token}">
  ${page.field(form, "code").label("totp.code").autocomplete("one-time-code")}
  <button class="button primary wide">${page.text("totp.scan.submit")}</button>
</form>
@template.factor.cancel(page = page)
