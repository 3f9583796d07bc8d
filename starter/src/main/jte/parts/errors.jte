@import dev.genkan.language.Message
@param dev.genkan.page.Page page
@param dev.genkan.validation.Form<?> form
@if(form.refusal() != null && (form.refusal().errors().isEmpty() || !form.errors("").isEmpty()))
  <div class="banner error" role="alert">
    @for(Message message : form.errors(""))
      <p>${page.text(message)}</p>
    @else
      <p>${page.text(form.refusal().detail())}</p>
    @endfor
      @if(form.refusal().offer() != null)
            <a href="${page.link(form.refusal().offer().path())}">${page.text(form.refusal().offer().textKey())}</a>
        @endif
    </div>
@endif
