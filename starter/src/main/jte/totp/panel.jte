@import dev.genkan.page.Page
@param Page page
@param Boolean on
@param Boolean waits
<section class="panel" id="totp">
  <h2>
    ${page.text("totp")}
    @if(on)
      <span class="badge success">${page.text("totp.on")}</span>
    @endif
  </h2>
  <p class="muted">${page.text("totp.lead")}</p>
  @if(waits)
    <p class="hint">${page.text("error.VERIFY_EMAIL_FIRST")}</p>
  @else
    <div class="row">
      <a class="button" href="${page.link("/profile/totp/setup")}">${page.text(on ? "totp.replace" : "totp.setUp")}</a>
      @if(on)
        <a class="button danger" href="${page.link("/profile/totp/delete")}">${page.text("totp.remove")}</a>
      @endif
    </div>
  @endif
</section>
