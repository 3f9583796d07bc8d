@import java.util.List
@import dev.genkan.page.Page
@param Page page
@param List<String> codes
<h1>${page.text("recoveryCodes.save")}</h1>
<p class="lead">${page.text("recoveryCodes.save.lead")}</p>
@template.parts.secret(page = page, lead = page.text("recoveryCodes.once"), value = String.join("\n", codes))
<a class="button primary wide" href="${page.link("/profile")}">${page.text("recoveryCodes.saved")}</a>
