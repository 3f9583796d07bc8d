@import dev.genkan.page.Field
@import dev.genkan.validation.Form
@import dev.genkan.hub.directory.item.Item
@import dev.genkan.page.Page
@param Page page
@param Item item
@param String instructions
@param Form<?> form
<div>
  <a class="crumb" href="${page.link("/directory/mine")}">${page.text("directory.mine")}</a>
  <h1><bdi>${item.name()}</bdi></h1>
</div>
<section class="panel">
  <h2>${page.text("directory.ad.book")}</h2>
  <p class="muted">${page.text("directory.ad.lead")}</p>
  <form method="post" action="${page.link("/directory/mine/items/" + item.id() + "/sponsor")}">
    ${page.csrf()}
    ${page.errors(form)}
    ${page.field(form, "interval").label("directory.ad.interval").type("radio").options(Field.Option.named(page, "directory.ad.", "weekly", "monthly"))}
    @template.directory.member.payment(page = page, instructions = instructions)
    <div><button class="button primary">${page.text("directory.ad.book")}</button></div>
  </form>
</section>
