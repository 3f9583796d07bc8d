@import dev.genkan.password.PasswordPolicy
@param dev.genkan.page.Page page
@param dev.genkan.validation.Form<?> form
@param PasswordPolicy policy
@param String name = "password"
${page.field(form, name).type("password").autocomplete("new-password").below(@`
  <ul class="rules">
    @for(PasswordPolicy.Rule rule : policy.rules())
      <li data-rule="${rule.pattern()}">${page.icon("check")}${page.text(rule.key())}</li>
    @endfor
  </ul>
`)}
