@import dev.genkan.page.Field
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
<section class="panel" id="location">
  <h2>${page.text("location")}</h2>
  <p class="muted">${page.text("location.lead")}</p>
  <form method="post" action="${page.link("/profile/location")}">
    ${page.csrf()}
    ${page.errors(form)}
    <div class="pair">
      ${page.field(form, "defaultCity").label("field.city").autocomplete("address-level2")}
      ${page.field(form, "defaultCountry").label("field.country").autocomplete("country-name")}
    </div>
    <div class="pair">
      ${page.field(form, "defaultLatitude").label("field.latitude").type("number")}
      ${page.field(form, "defaultLongitude").label("field.longitude").type("number")}
    </div>
    ${page.field(form, "locationPrivacy").type("select").options(Field.Option.named(page, "location.privacy.", "private", "city", "exact"))}
    <div class="row">
      <button class="button">${page.text("location.save")}</button>
      <button type="button" class="button" id="locate" data-failed="${page.text("location.failed")}" hidden>${page.icon("pin")}${page.text("location.locate")}</button>
    </div>
  </form>
  <script type="module" src="${page.asset("location.js")}"></script>
</section>
