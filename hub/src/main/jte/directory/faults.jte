@import dev.genkan.validation.Form
@import dev.genkan.language.Message
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
@param String name
@for(Message message : form.errors(name))
  <p class="banner error" role="alert">${page.text(message)}</p>
@endfor
