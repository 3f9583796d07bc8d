@param dev.genkan.page.Page page
<h1>Leaving so soon?</h1>
<form method="post" action="${page.link("/auth/signout")}">${page.csrf()}<button>Leave</button></form>
