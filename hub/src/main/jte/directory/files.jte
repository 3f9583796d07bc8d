@import dev.genkan.hub.directory.item.FileKind
@import dev.genkan.validation.Form
@import dev.genkan.language.Message
@import dev.genkan.validation.Normalise
@import dev.genkan.page.Page
@import dev.genkan.body.Sizes
@param Page page
@param Form<?> form
@param FileKind kind
@param String name
@param String note = ""
@param boolean allowed = true
!{long largest = kind.rules().maxSize().toBytes();}
<fieldset class="files" id="${name}" data-kind="${kind.id()}" data-api="${page.url("/api/directory/files")}" data-largest="${largest}" data-too-large="${page.text(Sizes.tooLarge(largest).detail())}">
  <legend>${page.text("directory.files." + kind.id())}</legend>
  <ul>
    @for(String id : Normalise.list(form.values(name)))
      @template.directory.file(page = page, kind = kind, name = name, id = id)
    @endfor
  </ul>
  <template>@template.directory.file(page = page, kind = kind, name = name, id = "")</template>
  <div class="row">
    @if(allowed)
      <label class="button small">${page.icon("upload")}${page.text("directory.files.choose")}<input class="unseen" type="file" accept="${kind == FileKind.VIDEO ? "video/*" : "image/*"}" multiple="${kind == FileKind.IMAGE}"></label>
      <small>${page.text("directory.files.largest", Sizes.describe(largest))}</small>
    @endif
    <small>${note}</small>
  </div>
  <progress hidden></progress>
  <div class="errors" aria-live="polite">
    @for(Message message : form.errors(name))
      <p>${page.text(message)}</p>
    @endfor
  </div>
</fieldset>
