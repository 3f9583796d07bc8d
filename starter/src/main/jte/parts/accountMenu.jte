@import dev.genkan.page.MenuItem
@param dev.genkan.page.Page page
@param dev.genkan.identity.CurrentUser user
<details class="menu">
  <summary class="round" aria-label="${page.text("layout.account")}">
    @template.parts.avatar(page = page, user = user)
  </summary>
  <div class="popup">
    <p class="who"><strong dir="auto">${user.displayName()}</strong><bdi>${user.email()}</bdi></p>
    @for(MenuItem item : page.menu(MenuItem.Place.ACCOUNT))
      @template.parts.menuLink(page = page, item = item)
    @endfor
    <form method="post" action="${page.link("/auth/signout")}">
      ${page.csrf()}
      <button class="item">${page.icon("sign-out")}${page.text("signOut")}</button>
    </form>
  </div>
</details>
