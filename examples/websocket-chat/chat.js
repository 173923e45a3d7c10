const log = document.querySelector('#log');
const status = document.querySelector('#status');
const form = document.querySelector('form');
const socket = new WebSocket(`ws://${location.host}/chat`);
let me = null;

socket.onmessage = ({ data }) => {
  const { you, from, text } = JSON.parse(data);
  if (you) {
    me = you;
    status.textContent = `You are ${me}`;
    form.controls.disabled = false;
    return form.text.focus();
  }
  // `append` and `textContent` make text nodes, so a message cannot be markup.
  const item = document.createElement('li');
  item.className = from === null ? 'notice' : from === me ? 'mine' : 'theirs';
  if (item.className === 'theirs') item.appendChild(document.createElement('b')).textContent = from;
  item.append(text);
  log.append(item);
  item.scrollIntoView();
};

socket.onclose = () => {
  status.textContent = 'Disconnected. Reload to join again.';
  form.controls.disabled = true;
};

form.onsubmit = (event) => {
  event.preventDefault();
  if (form.text.value.trim() !== '') socket.send(form.text.value);
  form.reset();
};
