@import java.util.Map
@import dev.genkan.page.Page
@param Page page
@param String path
@param String label
@param String style = "small"
${page.template("parts/post", Map.of("path", path, "label", page.text(label), "style", style))}
