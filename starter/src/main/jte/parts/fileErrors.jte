@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
@if(form.refusal() != null)
  <p class="banner error" role="alert">${page.text(form.refusal().detail())}</p>
@endif
