@import dev.genkan.language.Message
@import dev.genkan.page.Field
@import dev.genkan.validation.FieldRules
@import java.util.List
@import java.util.Map
@import java.util.Objects
@param dev.genkan.page.Page page
@param dev.genkan.validation.Form<?> form
@param String name
@param String id
@param String label
@param String type = "text"
@param String hint = ""
@param String autocomplete = null
@param boolean autofocus = false
@param List<Field.Option> options = List.of()
@param gg.jte.Content below = null
!{FieldRules rules = form.rules(name);}
!{boolean invalid = !form.errors(name).isEmpty();}
!{boolean focus = invalid || (autofocus && form.refusal() == null);}
!{String described = id + "-help";}
<div class="field" data-required="${page.text("validation.required")}"
     data-mismatch="${page.text(type.equals("email") ? "validation.email" : rules.patternKey())}"
     data-short="${rules.minLength() == null ? null : page.text("validation.tooShort", Map.of("min", rules.minLength()))}"
     data-long="${rules.maxLength() == null ? null : page.text("validation.tooLong", Map.of("max", rules.maxLength()))}"
     data-maxlength="${Objects.toString(rules.maxLength(), null)}">
  @if(type.equals("checkbox"))
    <input type="hidden" name="${name}" value="false">
    <label class="choice">
      <input type="checkbox" id="${id}" name="${name}" value="true" checked="${form.checked(name)}" aria-describedby="${described}">
      <span>${label}</span>
    </label>
  @elseif(type.equals("radio"))
    <fieldset aria-describedby="${described}">
      <legend>${label}</legend>
      @for(Field.Option option : options)
        <label class="choice boxed">
          <input type="radio" name="${name}" value="${option.value()}" checked="${form.value(name).equals(option.value())}">
          <span>${option.label()}<small>${option.hint()}</small></span>
        </label>
      @endfor
    </fieldset>
  @elseif(type.equals("select"))
    <label for="${id}">${label}</label>
    <select id="${id}" name="${name}" aria-invalid="${invalid ? "true" : null}" aria-describedby="${described}">
      @for(Field.Option option : options)
        <option value="${option.value()}" selected="${form.value(name).equals(option.value())}">${option.label()}</option>
      @endfor
    </select>
  @elseif(type.equals("textarea"))
    <label for="${id}">${label}</label>
    <textarea id="${id}" name="${name}" rows="3" dir="auto" required="${rules.required()}" autofocus="${focus}"
              minlength="${Objects.toString(rules.minLength(), null)}"
              aria-invalid="${invalid ? "true" : null}" aria-describedby="${described}">${"\n" + form.value(name)}</textarea>
  @else
    <label for="${id}">${label}</label>
    <input type="${type.equals("url") ? "text" : type}" id="${id}" name="${name}"
           value="${type.equals("password") ? null : form.value(name)}"
           inputmode="${type.equals("url") ? "url" : null}" dir="${type.equals("text") ? "auto" : "ltr"}"
           autocomplete="${autocomplete}" required="${rules.required()}" autofocus="${focus}"
           minlength="${Objects.toString(rules.minLength(), null)}" pattern="${Objects.toString(rules.pattern(), null)}"
           min="${Objects.toString(rules.min(), null)}" max="${Objects.toString(rules.max(), null)}"
           step="${type.equals("number") ? "any" : null}"
           aria-invalid="${invalid ? "true" : null}" aria-describedby="${described}">
  @endif
  <div id="${described}">
    <div class="errors" aria-live="polite">
      @for(Message message : form.errors(name))
        <p>${page.text(message)}</p>
      @endfor
    </div>
    @if(!hint.isEmpty())
      <p class="hint">${hint}</p>
    @endif
    ${below}
  </div>
</div>
