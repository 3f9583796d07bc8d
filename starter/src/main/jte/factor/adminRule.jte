@import gg.jte.Content
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Boolean on
@param Boolean fixed
@param Boolean enrolled
@param Form<?> form
@param Content confirm
<section class="panel" id="second-factor">
  <h2>${page.text("adminRule")} <span class="badge ${on ? "success" : ""}">${page.text(on ? "adminRule.on" : "adminRule.off")}</span></h2>
  <p class="muted">${page.text("adminRule.lead")}</p>
  ${page.errors(form)}
  @if(fixed)
    <p class="hint">${page.text("error.SECOND_FACTOR_RULE_FIXED")}</p>
  @elseif(!on && !enrolled)
    <div><a class="button" href="${page.link("/profile#totp")}">${page.text("adminRule.yoursFirst")}</a></div>
  @else
    <details class="more" open="${form.refusal() != null}">
      <summary>${page.text("adminRule.change")}</summary>
      <form method="post" action="${page.link("/admin/settings/second-factor")}">
        ${page.csrf()}
        <input type="hidden" name="requiredForAdmins" value="${String.valueOf(!on)}">
        ${confirm}
        <div><button class="button">${page.text(on ? "adminRule.stop" : "adminRule.start")}</button></div>
      </form>
    </details>
  @endif
</section>
