@param dev.genkan.page.Page page
<input type="hidden" name="_csrf" value="${page.csrfToken()}">
