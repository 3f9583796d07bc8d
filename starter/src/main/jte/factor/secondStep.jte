@import gg.jte.Content
@import dev.genkan.validation.Form
@import java.util.List
@import dev.genkan.page.Page
@param Page page
@param String username
@param List<String> methods
@param Form<?> form
@param List<Content> prompts
!{boolean app = methods.contains("totp");}
<h1>${page.text("secondStep")}</h1>
<p class="lead">${page.text("secondStep.lead", username)}</p>
@for(Content prompt : prompts)
  ${prompt}
@endfor
<form method="post" action="${page.link("/auth/second-step")}">
  ${page.errors(form)}
  @if(app)
    ${page.field(form, "code").label("totp.code").hint("secondStep.orRecoveryCode").autocomplete("one-time-code").autofocus()}
  @else
    ${page.field(form, "code").label("secondStep.recoveryCode").autocomplete("off")}
  @endif
  <button class="button wide ${app ? "primary" : ""}">${page.text("secondStep.submit")}</button>
</form>
<p class="aside"><a href="${page.link("/login")}">${page.text("secondStep.back")}</a></p>
