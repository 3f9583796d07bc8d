@import dev.genkan.page.Page
@param Page page
@param Integer left
<section class="panel" id="recovery-codes">
  <h2>${page.text("recoveryCodes")}</h2>
  <p class="muted">${page.text("recoveryCodes.lead")}</p>
  <div class="row">
    <a class="button" href="${page.link("/profile/recovery-codes")}">${page.text("recoveryCodes.renew")}</a>
    <span class="badge ${left < 3 ? "warning" : ""}">${page.text("recoveryCodes.left", left)}</span>
  </div>
</section>
