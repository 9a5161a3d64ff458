import { byId } from "../dom";

/** Shows the dialog, and calls `accepted` if the person takes what it offers. */
export function offer(id: string, accepted: () => void): void {
  const dialog = byId(id, HTMLDialogElement);
  if (dialog.open) return;
  dialog.returnValue = "";
  dialog.onclose = () => {
    if (dialog.returnValue === "accept") accepted();
  };
  dialog.showModal();
}
