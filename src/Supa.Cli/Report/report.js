document.getElementById("toggle-code")?.addEventListener("click", ({ target }) => {
  const show = target.textContent.startsWith("Show");
  document.querySelectorAll("details.code").forEach(cell => { cell.open = show; });
  target.textContent = show ? "Hide all code" : "Show all code";
});
