@import dev.genkan.account.Account
@import dev.genkan.validation.Form
@import dev.genkan.site.LocalPaths
@import dev.genkan.language.Message
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
@param Account account
@param String address
@param Boolean known
@param Boolean takesPassword
<h1>${page.text("mailbox.verify.title")}</h1>
<p class="lead grow">${page.text("mailbox.verify.lead", address, account.username())}</p>
@if(known || takesPassword)
  <form method="post" action="${page.link("/auth/verify-email")}">
    ${page.errors(form)}
    @for(Message taken : form.errors("email"))
      <p class="banner error" role="alert">${page.text(taken)}</p>
    @endfor
    <input type="hidden" name="token" value="${form.value("token")}">
    @if(!known)
      <input hidden autocomplete="username" value="${account.username()}">
      ${page.field(form, "password").type("password").autocomplete("current-password").autofocus().hint("mailbox.verify.password")}
    @endif
    <button class="button primary wide">${page.text("mailbox.verify.submit")}</button>
  </form>
@else
  <p>${page.text("mailbox.verify.signInFirst")}</p>
  <a class="button primary wide" href="${page.link(LocalPaths.withParameter("/login", "callbackUrl", page.here()))}">${page.text("signIn")}</a>
@endif
