@import gg.jte.Content
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param String email
@param Boolean verified
@param String pending
@param Boolean hasMail
@param Form<?> form
@param Form<?> resend
@param Content confirm
<section class="panel" id="address">
  <h2>${page.text("field.email")}</h2>
  @if(email.isEmpty())
    <p class="muted">${page.text("mailbox.address.none")}</p>
  @else
    <div class="row spread">
      <span>
        <bdi class="grow">${email}</bdi>
        @if(verified)
          <span class="badge success">${page.text("mailbox.address.verified")}</span>
        @elseif(hasMail)
          <span class="badge warning">${page.text("mailbox.address.unverified")}</span>
        @endif
      </span>
      @if(hasMail && !verified)
        @template.parts.post(page = page, path = "/profile/email/verification", label = page.text("mailbox.address.resend"))
      @endif
    </div>
  @endif
  ${page.errors(resend)}
  @if(!pending.isEmpty())
    <div class="banner row spread">
      <span>${page.text("mailbox.address.pending", pending)}</span>
      @template.parts.post(page = page, path = "/profile/email/cancel", label = page.text("action.cancel"))
    </div>
  @endif
  <details class="more" open="${form.refusal() != null}">
    <summary>${page.text(email.isEmpty() ? "mailbox.address.add" : "mailbox.address.other")}</summary>
    <form method="post" action="${page.link("/profile/email")}">
      ${page.csrf()}
      ${page.errors(form)}
      <div class="pair">
        ${page.field(form, "email").id("new-email").label("mailbox.address.new").type("email").autocomplete("email")}
        ${confirm}
      </div>
      <div><button class="button">${page.text("mailbox.address.change")}</button></div>
    </form>
  </details>
</section>
