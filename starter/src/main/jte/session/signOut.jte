@param dev.genkan.page.Page page
<h1>${page.text("signOut")}</h1>
<p class="lead">${page.text("signOut.lead", page.user().orElseThrow().username())}</p>
<form method="post" action="${page.link("/auth/signout")}">
  ${page.csrf()}
  <button class="button primary wide">${page.text("signOut")}</button>
  <button class="button wide" name="everywhere" value="true">${page.text("signOut.everywhere")}</button>
</form>
