@import gg.jte.Content
@param String title
@param Content content
<h1>${title}</h1>
${content}
