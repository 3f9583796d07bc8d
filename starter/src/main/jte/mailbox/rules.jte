@import gg.jte.Content
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
@param Boolean verification
@param Boolean links
@param Content confirm
<section class="panel" id="mail-rules">
  <h2>${page.text("mailbox.rules")}</h2>
  <p class="muted">${page.text("mailbox.rules.verification." + verification)} ${page.text("mailbox.rules.links." + links)}</p>
  <details class="more" open="${form.refusal() != null}">
    <summary>${page.text("mailbox.rules.change")}</summary>
    <form method="post" action="${page.link("/admin/settings/mail/rules")}">
      ${page.csrf()}
      ${page.errors(form)}
      ${page.field(form, "requireVerification").type("checkbox").hint("mailbox.rules.verification.hint")}
      ${page.field(form, "signInLinks").type("checkbox")}
      ${confirm}
      <div><button class="button primary">${page.text("action.save")}</button></div>
    </form>
  </details>
</section>
