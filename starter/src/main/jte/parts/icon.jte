@param String href
<svg class="icon" aria-hidden="true"><use href="${href}"></use></svg>
