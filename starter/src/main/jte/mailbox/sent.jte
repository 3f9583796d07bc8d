@import dev.genkan.page.Page
@param Page page
@param Boolean hasMail
@param Boolean ownMail
<h1>${page.text(hasMail ? "mailbox.sent.title" : "failure.title")}</h1>
<p class="lead">${page.text(hasMail ? "mailbox.sent.lead" : "error.MAIL_OFF")}</p>
@if(hasMail)
  <p class="hint">${page.text(ownMail ? "mailbox.sent.hint" : "mailbox.sent.hint.supabaseOnly")}</p>
@endif
<a class="button wide" href="${page.link("/login")}">${page.text("mailbox.back")}</a>
