@import dev.genkan.page.Field
@import dev.genkan.hub.directory.item.FileKind
@import dev.genkan.validation.Form
@import dev.genkan.hub.rights.HubPlans
@import dev.genkan.plan.Limit
@import java.util.List
@import dev.genkan.page.Page
@import dev.genkan.plan.PlanGuard
@import dev.genkan.plan.PlanNames
@import java.util.stream.Stream
@import dev.genkan.hub.directory.taxonomy.Term
@param Page page
@param Form<?> form
@param Form<?> place
@param List<String> categories
@param PlanGuard guard = null
!{long words = guard == null ? Limit.UNLIMITED : guard.plan().limit(HubPlans.MAX_DESCRIPTION_WORDS);}
!{long images = guard == null ? Limit.UNLIMITED : guard.plan().limit(HubPlans.MAX_IMAGES);}
!{boolean video = guard == null || guard.plan().canAccess(HubPlans.UPLOAD_VIDEO);}
!{List<String> chosen = Term.tidyAll(form.values("category"));}
${page.csrf()}
${page.errors(form)}
<section class="panel writing">
  <div class="pair">
    ${page.field(form, "name")}
    ${page.field(form, "url").type("url")}
  </div>
  ${page.field(form, "description").type("textarea").hint(words == Limit.UNLIMITED ? "directory.description.hint" : "directory.description.words", words)}
  <fieldset class="picker" id="category">
    <legend>${page.text("directory.categories")}</legend>
    <input name="category" dir="auto" autocomplete="off" aria-label="${page.text("directory.category.find")}" placeholder="${page.text("directory.category.find")}">
    @if(!categories.isEmpty())
      <div class="picker-choices">
        @for(String category : categories)
          <label class="choice"><input type="checkbox" name="category" value="${category}" checked="${chosen.contains(category)}"><bdi>${category}</bdi></label>
        @endfor
      </div>
    @endif
    @template.directory.faults(page = page, form = form, name = "category")
  </fieldset>
  ${page.field(form, "tags").hint("directory.tags.hint")}
</section>
<section class="panel">
  <h2>${page.text("directory.files")}</h2>
  <noscript><p class="muted">${page.text("directory.files.needScript")}</p></noscript>
  <div class="pair">
    @template.directory.files(page = page, form = form, kind = FileKind.ICON, name = "icon")
    @template.directory.files(page = page, form = form, kind = FileKind.VIDEO, name = "video", allowed = video, note = video ? "" : page.text("directory.needs", PlanNames.of(guard.catalog().lowestFor(HubPlans.UPLOAD_VIDEO).orElseThrow().id())))
  </div>
  @template.directory.files(page = page, form = form, kind = FileKind.IMAGE, name = "images", note = images == Limit.UNLIMITED ? "" : page.text("directory.files.most", images))
</section>
<details class="panel fold" open="${!form.value("license").isEmpty() || !form.value("sourceUrl").isEmpty()}">
  <summary>${page.text("directory.software")}</summary>
  <div class="pair">
    ${page.field(form, "license")}
    ${page.field(form, "sourceUrl").type("url")}
  </div>
</details>
<details class="panel fold" open="${place.checked("remote") || Stream.of("address", "city", "state", "country", "postalCode", "latitude", "longitude", "serviceArea").anyMatch(name -> !place.value(name).isEmpty())}">
  <summary>${page.text("location")}</summary>
  <div class="stack">
    ${page.field(place, "address").label("field.street")}
    <div class="pair">
      ${page.field(place, "postalCode")}
      ${page.field(place, "city")}
    </div>
    <div class="pair">
      ${page.field(place, "state")}
      ${page.field(place, "country")}
    </div>
    <div class="pair">
      ${page.field(place, "latitude").type("number")}
      ${page.field(place, "longitude").type("number")}
    </div>
    ${page.field(place, "serviceArea").type("select").options(Field.Option.named(page, "directory.area.", "", "local", "regional", "national", "global"))}
    ${page.field(place, "remote").type("checkbox")}
  </div>
</details>
