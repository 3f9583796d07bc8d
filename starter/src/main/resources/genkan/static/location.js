// Fills in the coordinates from the browser, which offers them only on HTTPS and localhost.
import { toast } from "./genkan.js";

const button = document.getElementById("locate");
button.hidden = !(isSecureContext && navigator.geolocation);
button.addEventListener("click", () =>
  navigator.geolocation.getCurrentPosition(
    ({ coords }) => {
      button.form.defaultLatitude.value = coords.latitude.toFixed(4);
      button.form.defaultLongitude.value = coords.longitude.toFixed(4);
    },
    () => toast(button.dataset.failed),
  ),
);
